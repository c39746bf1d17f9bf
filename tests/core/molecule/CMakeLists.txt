locant_tests(molecule structures)
