"""A project written anew: in the newest format, in any language, linked or standalone."""
