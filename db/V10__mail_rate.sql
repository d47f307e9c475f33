-- When the latest mails went, so that all nodes keep to one sending rate, also across a restart. It says nothing of
-- whom they went to, is written only when a rate is set, and reaches back only as far as that rate needs.
create table mail_sent (
    number bigint primary key,
    at     timestamptz not null
);
