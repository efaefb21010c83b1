-- Release 0.1 worked batches out by methods that have since been corrected, and no result may merge the two. So a run that it left
-- unfinished becomes a run of one round: the whole study again, under an id that none of the old batches has.
with restarted as (
    update gateway.runs
    set in_rounds = true, batches = 1, released = 0, done = 0, early_estimates = null
    where status = 'running' and not in_rounds
    returning id
)
-- Risk can drop what it had of them. The payload is a RunAbandoned, whose field 1 is the 36 bytes of the id.
insert into gateway.outbox (topic, key, payload)
select 'ballast.abandoned.v1', id, '\x0a24'::bytea || convert_to(id::text, 'UTF8') from restarted;

delete from gateway.open_batches;
