"""What is wrong with the readings, told while the pump still runs."""
