-- What a watch followed before it was continued onto the study that it has now.
create table gateway.earlier_studies (
    watch    uuid not null references gateway.watches on delete cascade,
    study    text not null,
    base_run uuid not null references gateway.runs,
    -- The valuation date of the study that took over.
    until    date not null,
    primary key (watch, until)
);

alter table gateway.watches
    -- The last date that its study can value.
    add covers_until date,
    -- Its history from this date on is to be worked out again, whatever its feed says.
    add restate_from date;

-- Release 0.1 moved the liability in straight lines and remembered no portfolio, so nothing can carry on from its checkpoints.
update gateway.watches w
set restate_from = s.valuation_date,
    covers_until = substring(w.failure from '^The watch has reached (\d{4}-\d\d-\d\d)')::date
from gateway.studies s
where (s.workspace, s.id) = (w.workspace, w.study);

-- A 0.1 replica that is still up would fail a watch whose checkpoint it cannot read. Missing the column, it leaves the watch alone.
alter table gateway.valuations rename checkpoint to stored_checkpoint;
