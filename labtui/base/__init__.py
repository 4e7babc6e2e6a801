"""What every layer above the physics shares: languages, errors, text and the operating system."""
