"""What drives the requirement: shares and sensitivities."""
