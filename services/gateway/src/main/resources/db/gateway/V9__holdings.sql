-- A holding is the value of one asset.
alter table gateway.actuals add column asset text;
