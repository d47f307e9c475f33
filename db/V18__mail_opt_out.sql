-- Addresses that get no reminders and no result of an election. A row holds for everyone on the roll who has that
-- address. It names the voter whose link was used only so that it is erased with them, and it has no time.
create table mail_opt_out (
    voter_id    bigint not null references voter on delete cascade,
    election_id bigint not null,
    email       text   not null,
    primary key (voter_id, email)
);
create index on mail_opt_out (election_id, email);
