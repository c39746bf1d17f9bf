locant_tests(toolkit structures)
