META
key;value
description;A made-up election, which bin/fairsplit counts once to learn which classes a count needs
num_projects;4
num_votes;5
budget;1000
vote_type;ordinal
PROJECTS
project_id;cost;name
1;600;Playground
2;500;Trees
3;300;Benches
4;200;Library shelves
VOTES
voter_id;vote
1;1,2,3
2;2,1
3;1,3,2
4;4,3
5;3
