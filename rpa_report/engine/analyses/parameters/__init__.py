"""What are the population's traits, vital rates and growth rate?"""
