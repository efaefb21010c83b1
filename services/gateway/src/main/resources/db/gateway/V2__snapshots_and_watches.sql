-- Everything that a feed has been sent, but for duplicates. Nothing is deleted.
create table gateway.snapshots (
    id       bigint generated always as identity primary key,
    -- Empty, like the date, for one that could not be read.
    feed     text,
    date     date,
    -- Of what was sent. The content is that, laid over what the date already had.
    hash     text        not null,
    content  text,
    status   text        not null,
    reason   text,
    received timestamptz not null default clock_timestamp()
);

create index on gateway.snapshots (hash);
create unique index on gateway.snapshots (feed, date) where status = 'current';
create index on gateway.snapshots (feed, date) where status = 'set_aside';

create table gateway.watches (
    id         uuid primary key,
    position   bigint generated always as identity unique,
    study      text        not null references gateway.studies,
    feed       text        not null,
    -- The study's own market, as a snapshot.
    opening    text        not null,
    status     text        not null default 'starting',
    failure    text,
    -- The run on the study's own valuation date, which gives the scheme's exposure.
    base_run   uuid        not null references gateway.runs,
    -- The valuation whose simulation is under way.
    simulating bigint,
    -- The newest snapshot of its feed that it has seen, by id.
    seen       bigint      not null default 0,
    created    timestamptz not null default now()
);

create unique index on gateway.watches (study) where status in ('starting', 'watching');

create table gateway.valuations (
    id         bigint generated always as identity primary key,
    watch      uuid    not null references gateway.watches,
    date       date    not null,
    snapshot   bigint  not null references gateway.snapshots,
    superseded boolean not null default false,
    valuation  text    not null,
    checkpoint text    not null,
    run        uuid references gateway.runs
);

create unique index on gateway.valuations (watch, date) where not superseded;

create table gateway.alerts (
    id      bigint generated always as identity primary key,
    watch   uuid             not null references gateway.watches,
    trigger text             not null,
    date    date             not null,
    value   double precision not null,
    -- Set when the scheme is back on the right side of the line, after which it can cross again.
    cleared boolean          not null default false
);

create unique index on gateway.alerts (watch, trigger) where not cleared;
