-- Zero or empty means that there is no such condition, so older budgets count as they did.
alter table budget
    add minimum_percent integer not null default 0 check (minimum_percent between 0 and 100),
    add threshold       bigint  not null default 0 check (threshold >= 0),
    add round_to        bigint  not null default 0 check (round_to >= 0),
    -- The public source of chance of a budget that has one winner. Such a budget has no amount.
    add draw_source     text    not null default '';

alter table project
    -- Null if the budget's percentage applies.
    add minimum         bigint check (minimum >= 0),
    -- Names, separated by commas. At most one of a budget's projects with the same name is funded.
    add exclusive_group text not null default '',
    -- Only in a recount of points ballots: the total that voters gave it.
    add points          numeric;

-- The seed is entered once. The winner follows from it and the result.
create table draw (
    budget_id bigint primary key references result on delete cascade,
    seed      text   not null check (seed <> '')
);
create trigger never_changes before update or truncate on draw execute function refuse_change();
create trigger never_leaves before delete on draw
    for each row when (pg_trigger_depth() = 0) execute function refuse_change();
