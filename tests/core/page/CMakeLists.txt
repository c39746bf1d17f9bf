locant_tests(page page structures)
