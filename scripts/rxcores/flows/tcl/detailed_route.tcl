# Detailed routing.
resume
detailed_route -output_drc violations.rpt -verbose 1
figure drc [drt::detailed_route_num_drvs]
figure antenna_violations [check_antennas]
checkpoint
