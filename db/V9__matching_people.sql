-- Folded forms of a person's number, name and address, for searching and for telling people apart. The application
-- folds them, so on a roll from an earlier release they stay null until it first needs them. No row is ever merged.
alter table voter
    add column reference_key text,
    -- Empty for a person without a name.
    add column name_key      text,
    -- Null for an address that cannot be mailed.
    add column mailbox_key   text;
create index on voter (election_id, id) where name is not null and name_key is null;

-- People with numbers of their own may share an address. Someone without a number is known by it.
drop index voter_election_id_email_idx;
create index on voter (election_id, email) where email is not null;
create unique index on voter (election_id, email) where email is not null and reference is null;

-- How many voters each district had when their personal data was erased, so that turnout keeps its percentages.
create table erased_roll (
    election_id bigint not null references election on delete cascade,
    district    text   not null,
    voters      bigint not null,
    primary key (election_id, district)
);
