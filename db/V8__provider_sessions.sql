-- Staff who are signed in through the identity provider. Only the SHA-256 of the cookie is kept.
create table provider_session (
    hash          bytea primary key,
    account_id    bigint      not null references account on delete cascade,
    -- What the provider's roles gave at the last check.
    level         text        not null check (level in ('ADMINISTRATOR', 'ORGANISER', 'STAFF')),
    -- Encrypted under a key that needs both the cookie and the server secret.
    refresh_token text        not null,
    -- When the provider is asked again, and when the session ends if it has not answered.
    check_at      timestamptz not null,
    lapses_at     timestamptz not null,
    last_used_at  timestamptz not null default now(),
    started_at    timestamptz not null default now()
);
