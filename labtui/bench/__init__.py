"""Units and instruments; readings into points; findings; the simulated rig."""
