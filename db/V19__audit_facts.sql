-- An entry's detail as the key and arguments of a message, to be worded when it is shown. The detail keeps its English,
-- for exports. Null where the detail is only a name, or was written by an earlier release.
alter table audit_entry add column facts text;
