"""What the operator is shown and asked, shared by the full screen and the line mode."""
