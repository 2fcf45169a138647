"""The least-squares adjustment of one epoch."""
