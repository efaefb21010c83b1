-- Every service reads this store, and the risk service adds results to it.
create schema content;

create table content.blobs (
    hash    text primary key,
    content bytea not null
);

create table gateway.studies (
    -- The hash of the resolved study, which names the hashes of its files.
    id             text primary key references content.blobs,
    position       bigint generated always as identity unique,
    name           text        not null,
    valuation_date date,
    scenarios      integer     not null,
    years          integer     not null,
    strategies     integer     not null,
    submitted      timestamptz not null default now()
);

create table gateway.runs (
    id              uuid primary key,
    position        bigint generated always as identity unique,
    study           text        not null references gateway.studies,
    idempotency_key text unique,
    status          text        not null default 'running',
    batches         integer     not null,
    released        integer     not null default 0,
    done            integer     not null default 0,
    submitted       timestamptz not null default now(),
    finished        timestamptz,
    -- When a batch last came back, and when the newest to come back had been issued.
    progressed      timestamptz,
    reached         timestamptz,
    result          text references content.blobs,
    failure         text
);

-- A run's window: the batches that are released and have not come back.
create table gateway.open_batches (
    run      uuid        not null references gateway.runs,
    batch    integer     not null,
    attempts integer     not null default 1,
    issued   timestamptz not null default clock_timestamp(),
    primary key (run, batch)
);

create table gateway.outbox (
    id      bigint generated always as identity primary key,
    topic   text  not null,
    key     text  not null,
    payload bytea not null
);
