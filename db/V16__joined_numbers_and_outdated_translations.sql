-- A person's number with its groups of digits joined, where it has such groups.
alter table voter add column joined_key text;
create index on voter (election_id, joined_key) where joined_key is not null;

-- SQL can fold a number in plain ASCII. The application folds the others when it first needs them.
update voter set joined_key = regexp_replace(regexp_replace(lower(reference collate "C"), '[^a-z0-9]', '', 'g'), '(?<![0-9])0+(?=[0-9])', '', 'g'),
                 name_key   = case when octet_length(reference) = length(reference) then name_key end
where reference_key like '% %';

-- A first budget that was renamed kept the translations of its first name. They are flagged, and not removed.
with stock (language, words) as (values ('en', 'Whole community'), ('es', 'Toda la comunidad'), ('fr', 'Toute la collectivité'), ('pl', 'Cała społeczność'), ('ar', 'المجتمع كله'))
update budget set name = name || jsonb_build_object('outdated',
    (select string_agg(language, ' ') from stock where name ->> language = words))
where name ->> 'main' not in (select words from stock) and exists (select from stock where name ->> language = words);
