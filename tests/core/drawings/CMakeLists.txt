locant_tests(drawings edit exchange formats structures)
