"""The parts of import.py."""
