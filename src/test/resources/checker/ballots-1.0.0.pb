META
key;value
description;A made-up vote
country;unknown
unit;Made-up Town
instance;2026
num_projects;4
num_votes;9
budget;1000.00
vote_type;scoring
rule;unknown
date_begin;01.05.2026
date_end;08.05.2026
min_length;1
max_length;3
currency;EUR
comment;#1: Written by Fairsplit, which counted it with the rule pf and capped funding, to 2 decimals. #2: Ballots are sorted, and voter_id is only a row number.
PROJECTS
project_id;cost;votes;name
1;600.00;5;Park
2;450.00;5;Pool
3;300.00;5;Library
4;150.00;4;Benches
VOTES
voter_id;vote;points
1;1,3;1,1
2;1,4,3;2,2,1
3;1,2;2,1
4;1,2,3;3,2,1
5;2;1
6;2,1,4;3,2,1
7;2,3;2,1
8;3,4;2,1
9;4;1
