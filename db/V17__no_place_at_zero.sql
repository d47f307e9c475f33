-- Programs write 0, 0 for a place that they do not know.
update project set latitude = null, longitude = null where latitude = 0 and longitude = 0;
