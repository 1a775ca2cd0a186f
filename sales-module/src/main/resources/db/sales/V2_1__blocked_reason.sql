alter table customers add column blocked_reason varchar;
