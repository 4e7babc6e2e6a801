"""What a chart holds, and its drawing for the terminal and as SVG."""
