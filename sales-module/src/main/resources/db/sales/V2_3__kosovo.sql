-- ISO 3166-1 has no code for Kosovo. XK is the one that the EU, banks and Unicode use.
insert into countries (folded_key, search, code, name) values ('xk', 'xk xkx kosovo', 'XK', 'Kosovo');
insert into country_names (name, code) values ('xk', 'XK'), ('xkx', 'XK'), ('kosovo', 'XK');
