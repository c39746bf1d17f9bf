locant_tests(edit edit structures)
