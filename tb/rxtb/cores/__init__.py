"""What each core adds to the environment: stimulus, model and coverage."""
