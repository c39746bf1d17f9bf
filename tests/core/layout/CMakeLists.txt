locant_tests(layout structures)
