locant_tests(formats formats structures)
