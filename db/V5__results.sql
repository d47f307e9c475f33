-- A budget's verified result. The JSON is text, not jsonb, because its bytes are what is published.
create table result (
    budget_id      bigint      primary key references budget on delete cascade,
    -- Without the blank ones. Zero means that there was nothing to count.
    ballots        bigint      not null,
    blank_ballots  bigint      not null,
    json           text        not null,
    ballots_file   text        not null,
    ballots_sha256 text        not null,
    version        text        not null,
    counted_at     timestamptz not null default now()
);

-- The public files of ballots and receipts: one gzip stream each, in parts that a download fetches one at a time.
create table result_file (
    budget_id bigint  not null references result on delete cascade,
    name      text    not null,
    part      integer not null,
    content   bytea   not null,
    primary key (budget_id, name, part)
);

-- What the other rules would have done. It arrives after the result.
create table result_comparison (
    budget_id bigint primary key references result on delete cascade,
    json      text   not null
);

-- Written before the work starts, so that work which kills the process is noticed and not repeated for ever.
create table count_attempt (
    budget_id  bigint      not null references budget on delete cascade,
    task       text        not null check (task in ('COUNT', 'COMPARISON')),
    unfinished integer     not null,
    started_at timestamptz not null,
    progress   text        not null default '',
    failure    text,
    primary key (budget_id, task)
);

-- Rows leave only with their rehearsal or recount: a cascade deletes from inside a trigger.
create trigger never_changes before update or truncate on result execute function refuse_change();
create trigger never_changes before update or truncate on result_file execute function refuse_change();
create trigger never_changes before update or truncate on result_comparison execute function refuse_change();
create trigger never_leaves before delete on result
    for each row when (pg_trigger_depth() = 0) execute function refuse_change();
create trigger never_leaves before delete on result_file
    for each row when (pg_trigger_depth() = 0) execute function refuse_change();
create trigger never_leaves before delete on result_comparison
    for each row when (pg_trigger_depth() = 0) execute function refuse_change();

-- Where a recount's ballots came from, and what the reader had to say about the file.
create table recount_source (
    election_id bigint primary key references election on delete cascade,
    file_name   text   not null,
    warnings    text[] not null
);
