-- Runs once, on an empty volume. Neither program is a superuser, and neither can open the other's database.
\getenv fairsplit_password FAIRSPLIT_DB_PASSWORD
\getenv keycloak_password KEYCLOAK_DB_PASSWORD

create role fairsplit login password :'fairsplit_password';
create database fairsplit owner fairsplit;
revoke all on database fairsplit from public;

create role keycloak login password :'keycloak_password';
create database keycloak owner keycloak;
revoke all on database keycloak from public;
