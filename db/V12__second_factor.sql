-- A built-in account's authenticator app. Its key is an HMAC of the seed under the server secret, so a dump of the
-- database gives no codes.
create table authenticator (
    account_id   bigint primary key references account on delete cascade,
    seed         text        not null,
    -- The time step of the last code that was taken. Neither it nor an earlier one is taken again.
    last_step    bigint      not null,
    misses       integer     not null default 0,
    locked_until timestamptz not null default 'epoch'
);

-- It has a row while every built-in account must have an authenticator.
create table second_factor_requirement (
    only_row boolean primary key default true check (only_row)
);

-- Whether a session, or the session in which an API token was made, had shown a code.
alter table staff_token add column second_factor boolean not null default false;
