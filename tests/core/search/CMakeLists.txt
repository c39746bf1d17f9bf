locant_tests(search search structures)
