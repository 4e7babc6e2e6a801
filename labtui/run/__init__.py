"""Events, the engine, the journal and playback."""
