-- Release 0.1 worked batches out by methods that have since been corrected, and no result may rest on both. So the runs that it
-- left unfinished start again.

-- A round whose parent does not exist is cancelled and deleted, and the real parent begins with its first.
update gateway.runs set parent = gen_random_uuid() where parent is not null;

-- Any other run becomes one of a single round: the whole study again, under an id that none of the old batches has.
with restarted as (
    update gateway.runs
    set in_rounds = true, batches = 1, released = 0, done = 0, early_estimates = null
    where status = 'running' and not in_rounds and parent is null
    returning id
)
-- Risk can drop what it had of them. The payload is a RunAbandoned, whose field 1 is the 36 bytes of the id.
insert into gateway.outbox (topic, key, payload)
select 'ballast.abandoned.v1', id, '\x0a24'::bytea || convert_to(id::text, 'UTF8') from restarted;

delete from gateway.open_batches;
