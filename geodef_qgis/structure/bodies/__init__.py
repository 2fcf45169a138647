"""Which of the moved points moved as one body (Velsink 2015, section 5.3)."""
