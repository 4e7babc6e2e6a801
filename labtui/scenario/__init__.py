"""The scenario file: its model, loading with line numbers, and the safety checker."""
