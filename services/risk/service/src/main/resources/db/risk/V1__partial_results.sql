create table risk.runs (
    id         uuid primary key,
    -- Batches below this number are in the checkpoint.
    merged     integer not null default 0,
    checkpoint bytea,
    -- The hash of result.json, once there is one.
    result     text,
    abandoned  boolean not null default false
);

create table risk.batches (
    run      uuid    not null references risk.runs,
    batch    integer not null,
    outcomes bytea   not null,
    primary key (run, batch)
);

-- Doubles barely compress, and trying is slow.
alter table risk.runs alter checkpoint set storage external;
alter table risk.batches alter outcomes set storage external;

create table risk.outbox (
    id      bigint generated always as identity primary key,
    topic   text  not null,
    key     text  not null,
    payload bytea not null
);
