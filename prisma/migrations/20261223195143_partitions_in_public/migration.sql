-- Behind a pooler, a session may still have the default path, which starts at the user's own schema.
ALTER FUNCTION add_ballot_partition(uuid) SET search_path = public;
