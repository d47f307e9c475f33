-- Mail that has not gone yet, at most one for each voter. It holds no code and no text: both are made at sending.
-- A mail that was sent, or a reminder that was not needed, leaves no row.
create table queued_mail (
    voter_id    bigint primary key references voter on delete cascade,
    election_id bigint  not null,
    kind        text    not null check (kind in ('INVITATION', 'REMINDER', 'RESEND')),
    -- Null for the election's own.
    language    text,
    -- Null once it has failed for good.
    due_at      timestamptz,
    attempts    integer not null default 0,
    reason      text    not null default ''
);
create index on queued_mail (due_at) where due_at is not null;
create index on queued_mail (election_id, voter_id) where reason <> '';

create table mailing (
    election_id       bigint primary key references election on delete cascade,
    -- The latest round of reminders.
    reminded_at       timestamptz,
    reminders_sent    bigint not null default 0,
    reminders_skipped bigint not null default 0,
    -- Why the mail server takes nothing at present.
    outage            text   not null default ''
);

-- A code that went to a wrong address stops working with the correction, and the person is uninvited again.
create function end_mailed_code() returns trigger language plpgsql as $$
begin
    if exists (select from election where id = new.election_id and identification = 'EMAIL') then
        new.code_hash := null;
        delete from queued_mail where voter_id = new.id and (due_at is null or kind <> 'INVITATION');
    end if;
    return new;
end $$;

create trigger address_corrected before update of email on voter
    for each row when (old.email is distinct from new.email) execute function end_mailed_code();
