"""Two epochs, brought into one frame and one model."""
