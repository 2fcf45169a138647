"""What a network can detect, before or after it is measured."""
