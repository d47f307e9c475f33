-- A ballot is stored as a list of project numbers. In a ranking their order counts. In the other kinds they are
-- sorted, and a points ballot names a project once for each point that it gives it.
alter table budget
    add column ballot          text    not null default 'RANKING'
        check (ballot in ('RANKING', 'APPROVAL', 'KNAPSACK', 'POINTS')),
    add column max_points      integer not null default 10,
    -- 0 for no limit.
    add column max_points_each integer not null default 0;
