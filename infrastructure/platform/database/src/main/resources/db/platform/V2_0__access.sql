-- A name alone does not tell a provider's user from a key.
alter table audit add column issuer text, add column subject text;

-- Every context holds all keys of its tenant, so that each can check them while another is down.
create table access_keys (
  folded_name text collate "C" primary key,
  name text not null,
  digest text collate "C" not null unique,
  roles text[] not null,
  site text,
  expires text,
  created timestamptz not null,
  created_by text not null
);
