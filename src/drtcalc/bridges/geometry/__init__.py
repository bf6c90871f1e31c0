"""From regions that paint over each other to pieces of one fill each."""
