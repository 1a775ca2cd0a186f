-- Exports of other systems have these spellings, which neither ISO 3166 nor ICU's names in the usual languages do.
insert into country_names (name, code)
values ('eire', 'IE'), ('korea (south)', 'KR'), ('korea, south', 'KR'), ('korea (north)', 'KP'), ('korea, north', 'KP')
on conflict do nothing;
