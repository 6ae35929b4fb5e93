"""The engine of the happy nucleolus, the nucleolus and the nucleon."""
